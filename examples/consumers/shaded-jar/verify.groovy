def output = new File(basedir, 'target/output.txt').readLines()
assert output == ['solver from com.example.shaded.fpco.engine', 'makespan 9']

assert new File(basedir, 'target/plan.html').text.contains('F1')
