import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { createRequire } from 'node:module';
import { bareHost } from './guard.js';
import { socksAgents } from './socks.js';

interface Agents {
  http: HttpAgent;
  https: HttpsAgent;
}

const POOL = {
  keepAlive: true,
  /** Closes idle sockets, and tunnels that the proxy never opens. */
  timeout: 30_000,
  maxFreeSockets: 32,
  /**
   * Node gives up on an address before it tries the next, by default after 250 ms, which a far host cannot meet. This
   * allows for one lost packet, and leaves half the default deadline for the next address.
   */
  autoSelectFamilyAttemptTimeout: 1500,
};

const require = createRequire(import.meta.url);

function httpProxyAgents(proxy: URL): Agents {
  const { HttpProxyAgent }: typeof import('http-proxy-agent') = require('http-proxy-agent');
  const { HttpsProxyAgent }: typeof import('hpagent') = require('hpagent');
  // hpagent would look a bracketed IPv6 address up as a name.
  const { protocol, port, username, password } = proxy;
  const unbracketed = { protocol, port, username, password, hostname: bareHost(proxy) } as URL;
  return { http: new HttpProxyAgent(proxy, POOL), https: new HttpsProxyAgent({ ...POOL, proxy: unbracketed }) };
}

/** With a proxy both schemes go through it, so no request has a way around. */
export function createAgents(proxy: URL | undefined): Agents {
  if (!proxy) return { http: new HttpAgent(POOL), https: new HttpsAgent(POOL) };
  return proxy.protocol.startsWith('socks') ? socksAgents(proxy, POOL) : httpProxyAgents(proxy);
}
