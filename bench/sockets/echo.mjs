// The twin of echo.cj.
import net from 'node:net';

const connections = Number(process.argv[2]);
let accepted = 0;
const server = net.createServer({ noDelay: true }, (socket) => {
  socket.pipe(socket);
  if (++accepted === connections) server.close();
});
server.listen({ host: '127.0.0.1', port: 0, backlog: connections }, () =>
  console.log(`127.0.0.1:${server.address().port}`),
);
