// Every new engine announces Babylon's version, which would bury the test report.
const { log } = console;
console.log = (...parts) => /Babylon\.js v\d/.test(String(parts[0])) || log(...parts);
