import { ZERO_ADDRESS } from "../movement.js";
import { ZKSYNC_COIN } from "./coin-tokens.js";
import { DEPOSIT, MINT, type RawLog, TRANSFER, topicOf, WITHDRAWAL } from "./events.js";

const NOBODY = /* @__PURE__ */ topicOf(ZERO_ADDRESS);

function isWrapping({ topics, data }: RawLog): boolean {
  if (topics.length !== 2 || data.length !== 66) return false;
  const event = topics[0]?.toLowerCase();
  return event === DEPOSIT || event === WITHDRAWAL;
}

/** The contracts, in lower case, that have logged what WETH logs. Any contract may do so. */
export function possibleWrappers(logs: readonly RawLog[]): string[] {
  return [...new Set(logs.filter(isWrapping).map(({ address }) => address.toLowerCase()))];
}

/**
 * The logs, with each mint or burn that has no `Transfer` written as one: the wrapping and
 * unwrapping of `wrappers`, and zkSync's deposits from Ethereum.
 */
export function withUnloggedTransfers<Log extends RawLog>(
  logs: readonly Log[],
  wrappers: ReadonlySet<string>,
): Log[] {
  const nameOf = ({ transactionHash, address, topics }: RawLog): string =>
    `${transactionHash} ${address} ${topics}`.toLowerCase();
  const isOfWrapper = ({ address }: RawLog): boolean =>
    wrappers.size > 0 && wrappers.has(address.toLowerCase());
  // Later versions of WETH log a Transfer as well.
  const logged = new Set(logs.filter(isOfWrapper).map(nameOf));

  return logs.map((log) => {
    const [event, party] = log.topics;
    if (party === undefined || log.topics.length !== 2) return log;
    const isMint = event === MINT && log.address.toLowerCase() === ZKSYNC_COIN;
    if (!isMint && !(isWrapping(log) && isOfWrapper(log))) return log;
    const sides = event?.toLowerCase() === WITHDRAWAL ? [party, NOBODY] : [NOBODY, party];
    const transfer = { ...log, topics: [TRANSFER, ...sides] };
    return logged.has(nameOf(transfer)) ? log : transfer;
  });
}
