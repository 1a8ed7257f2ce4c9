import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A TCP server for the running test, which ends its connections with it. */
export async function withTcp(serve: (socket: Socket) => void, host = '127.0.0.1') {
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    serve(socket);
  });
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return server.address().port;
}

/** Joins `socket` to a port on loopback. */
function relay(socket: Socket, port: number) {
  const onward = connect(port, '127.0.0.1').on('error', () => socket.destroy());
  socket
    .on('close', () => onward.destroy())
    .pipe(onward)
    .pipe(socket);
}

/** A SOCKS5 proxy that notes the hosts that it is asked for, and takes each of them to be 127.0.0.1. */
export async function withSocks(login?: string) {
  const hosts: string[] = [];
  const port = await withTcp(async (socket) => {
    const next = async () => (await once(socket, 'data'))[0];
    await next();
    socket.write(Buffer.from([5, login ? 2 : 0]));
    if (login) {
      const sent = await next();
      const given = `${sent.subarray(2, 2 + sent[1])}:${sent.subarray(3 + sent[1])}`;
      if (given !== login) return void socket.end(Buffer.from([1, 1]));
      socket.write(Buffer.from([1, 0]));
    }
    const request = await next();
    hosts.push(request[3] === 3 ? String(request.subarray(5, -2)) : request.subarray(4, -2).join('.'));
    socket.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
    relay(socket, request.readUInt16BE(request.length - 2));
  });
  return { address: `127.0.0.1:${port}`, hosts };
}
