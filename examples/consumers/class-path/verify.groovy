def libraries = new File(basedir, 'target/dependency').list().sort() as List
assert libraries == ['fpco-api.jar', 'fpco-engine.jar', 'slf4j-api.jar']

// With no logger on the class path, slf4j itself says so.
def output = new File(basedir, 'target/output.txt').readLines().findAll { !it.startsWith('SLF4J') }
assert output == ['makespan 9, plan {F1=M1}']
