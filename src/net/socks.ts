import { lookup as systemLookup } from 'node:dns';
import { type AgentOptions, type ClientRequestArgs, Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { connect, type LookupFunction, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { failure } from '../model/failure.js';
import { NetError, toNetError } from './errors.js';
import { bareHost } from './guard.js';

const DEFAULT_PORT = 1080;

/** With `socks5h` the proxy looks names up, and with `socks5` this machine does, as in curl. */
export const resolvesRemotely = (proxy: URL): boolean => proxy.protocol === 'socks5h:';

/** IPv4 where the name has it, since the proxy may have nothing else. */
function addressOf(host: string, lookup: LookupFunction): Promise<string> {
  return new Promise((resolve, reject) =>
    lookup(host, { all: true }, (error, found) => {
      if (error) return reject(toNetError(error, host));
      resolve(
        typeof found === 'string' ? found : ((found.find(({ family }) => family === 4) ?? found[0])?.address ?? host),
      );
    }),
  );
}

async function tunnel(proxy: URL, pool: AgentOptions, target: ClientRequestArgs): Promise<Socket> {
  const { SocksClient } = await import('socks');
  const name = target.host ?? '';
  const host = resolvesRemotely(proxy) ? name : await addressOf(name, target.lookup ?? systemLookup);
  const server = { host: bareHost(proxy), port: Number(proxy.port) || DEFAULT_PORT };
  // Connected here, since the library drops the codes of network errors.
  const socket = connect({ ...pool, ...server, noDelay: true });
  await new Promise((resolve, reject) => socket.once('connect', resolve).on('error', reject));
  const login = { userId: decodeURIComponent(proxy.username), password: decodeURIComponent(proxy.password) };
  await SocksClient.createConnection({
    command: 'connect',
    proxy: { type: 5, ...server, ...login },
    destination: { host, port: Number(target.port) },
    existing_socket: socket,
    timeout: pool.timeout,
  }).catch((error: Error) => {
    socket.destroy();
    throw new NetError(failure('proxy_refused', { detail: error.message }));
  });
  return socket;
}

type Connected = (error: Error | null, socket?: Duplex) => void;

/** Agents whose connections, pooled as usual, run through a SOCKS5 proxy. */
export function socksAgents(proxy: URL, pool: AgentOptions): { http: HttpAgent; https: HttpsAgent } {
  function through<Agent extends HttpAgent>(agent: Agent, wrap: (socket: Socket, target: ClientRequestArgs) => Duplex) {
    const createConnection = (target: ClientRequestArgs, done: Connected) =>
      void tunnel(proxy, pool, target)
        .then((socket) => wrap(socket, target))
        .then((socket) => done(null, socket), done);
    return Object.assign(agent, { createConnection });
  }
  const https = new HttpsAgent(pool);
  const secure = https.createConnection.bind(https) as (options: ClientRequestArgs & { socket: Socket }) => Duplex;
  return {
    http: through(new HttpAgent(pool), (socket) => socket),
    https: through(https, (socket, target) => secure({ ...target, socket })),
  };
}
