// Drives a controller on loopback through the independent @novastar client, and prints JSON.
//   novastar.cjs HOST:PORT exercise|layout
//   novastar.cjs HOST:PORT ping COUNT
const { Request } = require("@novastar/codec");
const { net } = require("@novastar/net");

const [address, verb, count] = process.argv.slice(2);
if (!address.startsWith("127.")) throw new Error("Loopback only.");
const session = net.open(address);
const { connection } = session;

const controller = { deviceType: 0, port: 0, rcvIndex: 0 };
const cabinet = (port, rcvIndex) => ({ deviceType: 1, port, rcvIndex });
const everyCabinet = cabinet(0xff, 0xffff);

async function send(lengthOrData, register, place) {
  const request = Object.assign(new Request(lengthOrData), place, { address: register });
  return [...(await connection.send(request)).data];
}

async function exercise() {
  await send([0x58], 0x02000023, controller);
  await send([77], 0x02000001, everyCabinet);
  await send([0xff], 0x02000100, everyCabinet);
  await send([33], 0x02000001, cabinet(1, 1));
  return {
    model: await send(2, 0x00000002, controller),
    input: await send(1, 0x02000023, controller),
    levels: await send(5, 0x02000001, cabinet(1, 0)),
    health: await send(4, 0x0a000000, cabinet(1, 1)),
    absent: await send(2, 0, cabinet(0, 0)).then(
      () => "answered",
      (error) => error.message,
    ),
  };
}

async function layout() {
  const configurator = new (require("@novastar/screen").default)(session);
  await configurator.reload();
  const cabinets = configurator.screens
    .flatMap((screen) => screen.ScannerRegionList ?? screen.ScanBoardRegionInfoList)
    .filter((each) => each.SenderIndex !== 255)
    .map((each) => [each.PortIndex, each.ConnectIndex, each.X, each.Y, each.Width, each.Height]);
  return { cabinets };
}

async function ping() {
  await send(2, 2, controller);
  const start = process.hrtime.bigint();
  for (let trip = 0; trip < count; trip++) await send(2, 2, controller);
  return { round_trips_per_s: count / (Number(process.hrtime.bigint() - start) / 1e9) };
}

connection.once("open", async () => {
  console.log(JSON.stringify(await { exercise, layout, ping }[verb]()));
  process.exit(0);
});
