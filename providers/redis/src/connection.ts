import { AbstractConnector, Redis } from 'ioredis-6';
import { failed, mayBeReplaced, refusalOf, turnedAway } from './errors.ts';
import type { Settings } from './settings.ts';
import { openSocket, type Transport } from './socket.ts';
import type { Address } from './url.ts';
import { endsWithin } from './wait.ts';

/** By `performance.now()`. */
export interface Deadlines {
  /** After this the caller has been told of a failure, so the command must not be sent. */
  sendBy: number;
  /** After this a connection that is silent is taken for dead. */
  answerBy: number;
  /** `answerBy` moves one millisecond for this many bytes that were sent and have no answer yet. */
  bytesPerMs?: number;
  /** A connection that has been quiet for longer than this is tested before it is used. */
  trustedForMs?: number;
}

export interface Call extends Deadlines {
  name: string;
  parameters: (string | number | Buffer)[];
  /** Strings in the reply come as bytes. */
  forBytes?: boolean;
  /** A cluster node then takes the command for a slot that is still on its way there. */
  asking?: boolean;
}

/** The client must not queue or reconnect: its queue has no deadline, and it reconnects while the site is idle. */
const CLIENT_SETTINGS = {
  lazyConnect: true,
  enableOfflineQueue: false,
  retryStrategy: null,
  connectTimeout: 0,
  enableReadyCheck: false,
  disableClientInfo: true,
  maintNotifications: 'disabled',
  protocol: 2,
  // TCP's own probes, so that a load balancer does not take the connection for unused. ioredis 5 waits two hours.
  keepAlive: 30_000,
} as const;

/** A process that was busy gets this long to hear what has arrived meanwhile. */
const LAST_LISTEN_MS = 50;
/** Below the idle timeouts that load balancers commonly have. */
const TRUSTED_FOR_MS = 30_000;
const LONGEST_CHECK_MS = 1000;
/** The address may have come to lead to another server, while the old one still answers. */
const LONGEST_USE_MS = 60_000;

/** One socket to one server. Once it has failed it stays closed. */
export class Connection {
  /** Whether it takes new commands. */
  isUsable = true;
  readonly #openedAt = performance.now();
  readonly #transport: Transport;
  readonly #client: Redis;
  readonly #opening: Promise<void>;
  #failure: unknown;
  /** Unset until it has signed in. */
  #heardAt: number | undefined;
  #bytesAnswered = 0;
  #lastAnswer: Promise<void> | undefined;
  #check: Promise<void> | undefined;

  constructor(address: Address, settings: Settings, answerBy: number) {
    this.#transport = openSocket(address, settings);
    // In TLS 1.3 a server turns a client away after the handshake, and its reset may overtake the alert that says why.
    const stream = this.#transport.stream.on('error', (error: NodeJS.ErrnoException) =>
      this.close(this.#transport.isSilentSinceHandshake() ? turnedAway(error.code) : error),
    );
    class Connector extends AbstractConnector {
      constructor() {
        super(0);
      }
      connect = async () => stream;
    }
    this.#client = new Redis({ ...CLIENT_SETTINGS, tls: settings.tls, Connector })
      .on('error', (error) => this.close(error))
      .on('end', () => this.close(failed('the connection to Redis was closed')));
    this.#opening = this.#watched(this.#signIn(settings), answerBy).catch((error) => this.close(error));
  }

  async send<Reply>(call: Call): Promise<Reply> {
    const { name, parameters, sendBy, answerBy, bytesPerMs = Infinity } = call;
    if (!this.#heardAt) await endsWithin(sendBy - performance.now(), this.#opening);
    if (this.#failure) throw this.#failure;
    if (!this.#heardAt || performance.now() > sendBy) throw failed('Redis could not be reached in time');

    if (call.asking) this.#client.call('ASKING').catch(() => {});
    const reply = this.#client[call.forBytes ? 'callBuffer' : 'call'](name, parameters) as Promise<Reply>;
    const { bytesWritten } = this.#transport.stream;
    const uploadMs = (bytesWritten - this.#bytesAnswered) / bytesPerMs;
    const heard = (): void => {
      this.#heardAt = performance.now();
      this.#bytesAnswered = bytesWritten;
    };
    this.#lastAnswer = reply.then(heard, heard);
    return this.#watched(reply, answerBy + uploadMs).catch((error) => {
      // After a failover the same name leads to the new primary, but only for a new connection.
      if (mayBeReplaced(error)) this.close(error);
      throw refusalOf(error) ? error : (this.#failure ?? error);
    });
  }

  /** Brings `isUsable` up to date. Callers share one PING. */
  check({ sendBy, trustedForMs = TRUSTED_FOR_MS }: Deadlines): Promise<void> | undefined {
    const now = performance.now();
    if (now - this.#openedAt > LONGEST_USE_MS) this.#retire();
    if (this.isUsable && now - (this.#heardAt ?? now) > trustedForMs)
      this.#check ??= this.#retireIfSilent(Math.min((sendBy - now) / 3, LONGEST_CHECK_MS));
    return this.#check;
  }

  /** Fails all that wait. */
  close(failure: unknown): void {
    this.isUsable = false;
    this.#failure ??= failure;
    this.#transport.abort();
  }

  /** Closes it after its last answer, since it may only be slow. Redis answers in order. */
  async #retire(): Promise<void> {
    this.isUsable = false;
    await this.#lastAnswer;
    this.close(failed('Redis did not answer in time'));
  }

  /**
   * A load balancer may drop an idle connection and tell nobody. A PING finds that out before the command is sent.
   * Sending the command a second time would not do, since the first could still land after a later write.
   */
  async #retireIfSilent(ms: number): Promise<void> {
    const ping = this.#client.ping();
    if (!(await endsWithin(ms, ping)) && !(await endsWithin(LAST_LISTEN_MS, ping))) this.#retire();
    this.#heardAt = performance.now();
    this.#check = undefined;
  }

  /** Not left to the client, which prints warnings, and goes on in database 0 when SELECT fails. */
  async #signIn({ credentials, database }: Settings): Promise<void> {
    await this.#client.connect();
    if (credentials.length > 0) await this.#client.call('AUTH', credentials);
    if (database !== 0) await this.#client.call('SELECT', database);
    this.#heardAt = performance.now();
  }

  /** Closes the connection if `work` is overdue and nothing more is arriving. */
  #watched<Result>(work: Promise<Result>, answerBy: number): Promise<Result> {
    const { stream } = this.#transport;
    let heard: number | undefined;
    const listen = (): void => {
      if (heard === stream.bytesRead) this.close(failed('Redis did not answer in time'));
      else timer = setTimeout(listen, LAST_LISTEN_MS);
      heard = stream.bytesRead;
    };
    let timer = setTimeout(listen, Math.max(0, answerBy - performance.now()));
    return work.finally(() => clearTimeout(timer));
  }
}
