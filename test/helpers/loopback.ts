import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A real HTTP server on loopback that notes each request's URL. The caller closes it. */
export async function listen(handler: RequestListener, host = '127.0.0.1') {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    handler(request, response);
  });
  await once(server.listen(0, host), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return { url: `http://${host}:${port}`, port, requests, server, close };
}

/** The same, closed after the running test. */
export async function withServer(handler: RequestListener, host?: string) {
  const loopback = await listen(handler, host);
  onTestFinished(loopback.close);
  return loopback;
}

/** A port on which nothing listens. */
export async function freePort() {
  const { port, close } = await listen(() => {});
  await close();
  return port;
}
