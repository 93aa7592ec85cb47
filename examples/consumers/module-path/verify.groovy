// A logger at INFO is present, so this also shows that the library keeps quiet.
def output = new File(basedir, 'planner/target/output.txt').readLines()
assert output == ['solver from module fpco.engine', 'UnitByUnit was called', 'makespan 9']
