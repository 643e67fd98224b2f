// Runs some cases on one target in this process, with one mutant switched on, and reports the first that fails.
// With no mutant, it reports which cases reach each.
import { AsyncLocalStorage } from 'node:async_hooks';
import dns from 'node:dns';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { isIP, Server, Socket } from 'node:net';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const [
  {
    folder,
    target: [module, name],
    ids,
    mutant,
  },
] = await once(process, 'message');
const files = JSON.parse(readFileSync(`${folder}/files.json`, 'utf8'));

// Only the mutant's own file needs Stryker's switches, which slow code down.
registerHooks({
  load(url, context, next) {
    const file = url.startsWith('file:') && relative('.', fileURLToPath(url));
    const source = (!mutant || file === mutant.file) && files[file];
    return source ? { format: 'module', source, shortCircuit: true } : next(url, context);
  },
});

// A mutant may put a vendor's real address in the place of the model's, and must not reach it.
const { lookup } = dns;
dns.lookup = (host, ...rest) =>
  host === 'localhost' || isIP(host)
    ? lookup(host, ...rest)
    : process.nextTick(rest.at(-1), new Error(`${host} is not on loopback.`));

// Nor may it reach a default port. The kit has listened on each of its own, if only to see that it is free.
const ownPorts = new Set();
const { listen } = Server.prototype;
Server.prototype.listen = function (...given) {
  return listen.apply(
    this.once('listening', () => ownPorts.add(this.address().port)),
    given,
  );
};
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  const [first] = given.flat();
  const { port, path } = typeof first === 'object' ? first : { port: first };
  if (path ? String(path).startsWith(folder) : ownPorts.has(Number(port))) return connect.apply(this, given);
  process.nextTick(() => this.destroy(new Error("That address is not the kit's.")));
  return this;
};

const playing = new AsyncLocalStorage();
globalThis.__stryker__ = {
  activeMutant: mutant?.id,
  get currentTestId() {
    return mutant ? undefined : playing.getStore();
  },
};

const finish = (report) => process.send(report);
process.on('unhandledRejection', () => {});
process.on('uncaughtException', ({ message }) => finish({ failed: 'crash', message }));

const { selectCases } = await import('../../conformance/dist/cases/index.js');
const { runTarget } = await import('../../conformance/dist/run/runner.js');
const { default: exported } = await import(module);
const target = [exported].flat().find((each) => each.name === name);
/** The kit reports the cases that run first only when they have all ended, and a trial need not wait for that. */
async function reportingAtOnce({ id, run }, t) {
  try {
    await playing.run(id, () => run(t));
    process.send('progress');
  } catch (error) {
    if (mutant && error.name === 'Mismatch') finish({ failed: id, message: error.message });
    throw error;
  }
}
const cases = selectCases(ids).map((each) => ({ ...each, run: (t) => reportingAtOnce(each, t) }));

const { cases: results } = await runTarget(target, {
  host: 'sdk',
  seed: 1,
  cases,
  // A failure is confirmed in a trial of its own.
  repeatsFailures: !mutant,
  onResult: ({ id, failure }) =>
    failure ? finish({ failed: id, message: failure.message }) : process.send('progress'),
});
const passed = results.filter(({ status }) => status === 'pass').map(({ id }) => id);
finish({ passed, coverage: mutant ? undefined : globalThis.__stryker__.mutantCoverage });
