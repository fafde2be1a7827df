// The language server for any platform: node cfgls.js --stdio
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const createServer = require('./server.js');

if (process.argv.slice(2).some((argument) => !/^--(stdio$|clientProcessId=)/.test(argument))) {
  console.error(
    'Usage: node cfgls.js --stdio\nThis is the language server alone. The commands need the native program.',
  );
  process.exit(2);
}

function isAlive(id) {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

let server;
const host = {
  write: (bytes) => process.stdout.write(bytes),
  exit: (status) => process.stdout.write('', () => process.exit(status)),
  schedule(task, milliseconds) {
    const run = () => server._cfgls_run(task);
    return milliseconds === 0 ? setImmediate(run) : setTimeout(run, milliseconds);
  },
  // The end of the input is not enough, since another process may hold the pipe open. From inside a container, the
  // editor's process cannot be seen.
  watch: (id) => isAlive(id) && setInterval(() => isAlive(id) || process.exit(1), 1000),
};

process.stdout.on('error', () => process.exit(1));
const wasmBinary = readFileSync(join(__dirname, 'server.wasm'));
createServer({ host, wasmBinary, print: console.error }).then((started) => {
  server = started;
  process.stdin.on('data', (bytes) => {
    const address = server._malloc(bytes.length);
    server.writeArrayToMemory(bytes, address);
    server._cfgls_receive(address, bytes.length);
    server._free(address);
  });
  process.stdin.on('end', () => server._cfgls_end_of_input());
});
