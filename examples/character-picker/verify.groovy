// For dee4j's own build: runs TypingCheck on a display of its own.
if (!System.getenv('PATH').split(File.pathSeparator).any { new File(it, 'xvfb-run').canExecute() }) {
  assert System.getenv('CI') != 'true' : 'xvfb-run is missing; install xvfb and xauth'
  println 'Skipped, as xvfb-run is missing'
  return true
}

def check = new ProcessBuilder(
    'xvfb-run', '--auto-servernum', '--server-args=-screen 0 1024x768x24',
    System.getProperty('java.home') + '/bin/java', '-XX:TieredStopAtLevel=1',
    '-cp', 'target/character-picker.jar:target/test-classes',
    'org.example.picker.TypingCheck', 'target/character-picker.png')
    .directory(basedir).redirectErrorStream(true).start()
println check.inputStream.text
assert check.waitFor() == 0
