// With no logger in the image, slf4j itself says so.
def output = new File(basedir, 'target/output.txt').readLines().findAll { !it.startsWith('SLF4J') }
assert output == ['makespan 9']

assert ['json', 'html', 'svg', 'csv'].every { new File(basedir, "target/plan.$it").text.contains('F1') }
