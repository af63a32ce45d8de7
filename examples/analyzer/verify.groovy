// For dee4j's own build, not for a copy of this example: the jar, dropped into deploy/, must serve.
import java.nio.file.Files
import java.util.concurrent.TimeUnit

def home = new File(basedir, 'target/home')
def deploy = Files.createDirectories(new File(home, 'deploy').toPath())
Files.copy(new File(basedir, 'target/part-numbers.jar').toPath(), deploy.resolve('part-numbers.jar'))

def commands = '''
  dee:create parts number:s
  dee:append parts SN74-HC595/N
  dee:append parts 'LM 317T'
  dee:index numbers parts number --analyzer part-numbers
  dee:search numbers '74 hc5' --format csv
'''
def output = new File(basedir, 'target/dee4j.out')
def dee4j = new ProcessBuilder('sh', "$platform/bin/dee4j".toString(), '--home', home.path, '-c', commands)
    .redirectErrorStream(true)
    .redirectOutput(output)
    .start()
try {
  assert dee4j.waitFor(2, TimeUnit.MINUTES)
} finally {
  dee4j.destroyForcibly()
}
assert output.readLines() == ['number', 'SN74-HC595/N']
assert dee4j.exitValue() == 0
