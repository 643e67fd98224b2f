import { type Command, pack, type Reply, type Status, unpack } from './protocol.ts';
import type { RouteContext } from './route.ts';
import { withSkewedClock } from './skew.ts';
import type { Stage } from './stage.ts';

/** Read from the provider itself, since the kit's site has no secret for the status route. */
async function statusOf(provider: object = {}, lists = false): Promise<Status | undefined> {
  const source = Reflect.get(provider, Symbol.for('routecache.internals'))?.status;
  if (!source) return undefined;
  const pages = [];
  for await (const page of (lists && source.pages?.()) || []) pages.push(page);
  return { counts: source.counts(), pages };
}

async function carryOut(command: Command, stage: Stage, { cache }: RouteContext): Promise<unknown> {
  switch (command.do) {
    case 'describe':
      if (!stage.provider)
        throw new Error("The site was built without the kit's wrapper around the provider.");
      return { runtime: stage.provider.onRequest !== undefined };
    case 'status':
      return statusOf(stage.provider, command.lists);
    case 'state': {
      const { started, background } = stage.scene(command.scene);
      return { started, background };
    }
    case 'release':
      stage.scene(command.scene).released.add(command.request ?? 'all');
      return undefined;
    case 'purge':
      await (command.clockSkewMs
        ? withSkewedClock(command.clockSkewMs, () => cache.invalidate(command.input))
        : cache.invalidate(command.input));
      // Handed back, so that the kit can see whether the provider changed it.
      return command.input;
    case 'construct':
      stage.factory?.(command.options);
      return undefined;
    case 'driver': {
      const [method, ...parameters] = command.call;
      stage.driver ??= stage.driverFactory?.({});
      return Reflect.get(stage.driver ?? {}, method).call(stage.driver, ...parameters, {});
    }
    case 'construct-driver':
      stage.driverFactory?.(command.options);
      return undefined;
  }
}

/** The control route. The caller has checked the secret. */
export async function obey(stage: Stage, context: RouteContext): Promise<Response> {
  let reply: Reply;
  try {
    reply = { value: await carryOut(unpack(await context.request.text()), stage, context) };
  } catch (error) {
    const { message = String(error), code } = Object(error);
    reply = { error: { message: String(message), code: typeof code === 'string' ? code : undefined } };
  }
  return new Response(pack(reply), { headers: { 'cache-control': 'no-store' } });
}
