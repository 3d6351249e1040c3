import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { causeOf, codeOf } from "../disk/failure";
import { LOOPBACK } from "./request-guard";

const LAST_PORT = 65535;
const PORTS_TRIED = 100;

/** Listens on loopback at `first`, or the next free port after it; 0 takes any. Gives the port. */
export async function listenFrom(server: Server, first: number, former?: number): Promise<number> {
  if (!Number.isInteger(first) || first < 0 || first > LAST_PORT) {
    throw new Error(`The port must be a whole number from 0 to ${LAST_PORT}, not ${first}.`);
  }
  // A page that is still open can only reconnect to the port that it came from.
  if (first === 0 && former && (await once(server.listen(former, LOOPBACK), "listening").catch(() => false)))
    return former;
  const last = Math.min(first + PORTS_TRIED - 1, LAST_PORT);
  for (let port = first; port <= last; port++) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      // Windows says EACCES of the ports that it has set aside.
      const busy = codeOf(error) === "EADDRINUSE" || (codeOf(error) === "EACCES" && port >= 1024);
      if (!busy) throw new Error(`Cannot listen on port ${port}: ${causeOf(error)}.`, { cause: error });
    }
  }
  throw new Error(`Ports ${first} to ${last} are all busy. Pass --port 0 to pick any free one.`);
}
