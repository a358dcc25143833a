// Each peer at its best: events are prepared once and picked by topic, so that none searches an ABI
// or throws. Each builds the same objects as parseLogs.
import { type Transfer, transferTopics } from "@x/transfer";
import { EventFragment, getAddress, Interface } from "ethers";
import { AbiEvent, Address } from "ox";
import { checksumAddress, decodeEventLog, parseAbiItem } from "viem";
import type { RpcLog } from "./sample-logs.js";

/** Turns a reply's logs into transfers. */
export type Parser = (logs: RpcLog[]) => Transfer[];

interface Args {
  from: string;
  to: string;
  operator?: string;
  amount?: bigint;
  id?: bigint;
  ids?: bigint[];
  amounts?: bigint[];
}

const PARTIES = "address indexed from, address indexed to";
const SIGNATURES = [
  `event Transfer(${PARTIES}, uint256 amount)`,
  `event Transfer(${PARTIES}, uint256 indexed id)`,
  `event TransferSingle(address indexed operator, ${PARTIES}, uint256 id, uint256 amount)`,
  `event TransferBatch(address indexed operator, ${PARTIES}, uint256[] ids, uint256[] amounts)`,
];

function parserOf(
  prepare: (signature: string) => (log: RpcLog) => unknown,
  checksum: (address: `0x${string}`) => string,
): Parser {
  const decoders = SIGNATURES.map(prepare);
  const topics = transferTopics();
  return (logs) => {
    const transfers: Transfer[] = [];
    for (const log of logs) {
      const event = topics.indexOf(log.topics[0]);
      if (event === -1) continue;
      const kind = event === 0 ? log.topics.length - 3 : event + 1;
      const args = decoders[kind]?.(log) as Args;
      const add = (amount: unknown, tokenId: unknown, batchIndex: number | null): number =>
        transfers.push({
          tokenStandard: kind === 0 ? "erc20" : kind === 1 ? "erc721" : "erc1155",
          token: checksum(log.address),
          from: args.from,
          to: args.to,
          amount,
          tokenId,
          operator: kind < 2 ? null : args.operator,
          batchIndex,
          blockNumber: Number(log.blockNumber),
          transactionHash: log.transactionHash,
          logIndex: Number(log.logIndex),
          blockHash: log.blockHash,
          blockTimestamp: null,
          removed: log.removed,
        } as Transfer);
      if (kind < 3) add(kind === 1 ? null : args.amount, kind === 0 ? null : args.id, null);
      else for (const [i, id] of args.ids?.entries() ?? []) add(args.amounts?.[i], id, i);
    }
    return transfers;
  };
}

export const withEthers = parserOf((signature) => {
  const event = EventFragment.from(signature);
  const abi = new Interface([event]);
  return (log) => abi.decodeEventLog(event, log.data, log.topics);
}, getAddress);

export const withViem = parserOf((signature) => {
  const abi = [parseAbiItem(signature)];
  return ({ data, topics }) => decodeEventLog({ abi, data, topics }).args;
}, checksumAddress);

export const withOx = parserOf((signature) => {
  const event = AbiEvent.from(signature) as AbiEvent.AbiEvent;
  return (log) => AbiEvent.decode(event, log);
}, Address.checksum);
