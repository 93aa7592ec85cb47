// Starts the chart. The files before this one only declare.

const data = JSON.parse(byId("chart-data").textContent);
const clock = new Clock(data);
const chart = new Chart(unpackShop(data, clock), clock);
const details = new Details(clock);
attachControls(chart);
attachPointer(chart, details);
attachKeyboard(chart, details);

window.addEventListener("beforeprint", () => byId("pages").replaceChildren(...chart.pages()));
window.addEventListener("afterprint", () => byId("pages").replaceChildren());
