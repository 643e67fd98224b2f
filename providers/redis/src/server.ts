import type { Redis } from 'ioredis';
import { Connection, type Deadlines } from './connection.ts';
import type { Address, Settings } from './settings.ts';

export interface Call extends Deadlines {
  name: string;
  parameters: (string | number | Buffer)[];
  /** Strings in the reply come as bytes. */
  forBytes?: boolean;
}

/** One Redis server. It connects only when a command needs it, so an idle site makes no calls, even in an outage. */
export class Server {
  readonly address: Address;
  readonly #settings: Settings;
  #connection: Connection | undefined;

  constructor(address: Address, settings: Settings) {
    this.address = address;
    this.#settings = settings;
  }

  /** With `asking`, a cluster node takes the command for a slot that is still on its way there. */
  send<Reply>(call: Call, asking = false): Promise<Reply> {
    if (!this.#connection || this.#connection.isClosed)
      this.#connection = new Connection(this.address, this.#settings, call.answerBy);
    const { name, parameters, forBytes } = call;
    return this.#connection.run((client: Redis) => {
      if (asking) client.call('ASKING').catch(() => {});
      return (
        forBytes ? client.callBuffer(name, parameters) : client.call(name, parameters)
      ) as Promise<Reply>;
    }, call);
  }
}
