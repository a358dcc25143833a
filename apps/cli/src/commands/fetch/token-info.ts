import type { Transport } from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { decimalText, type TokenLabels, tokenLabelsReader } from "@x/onchain/token/toolkit";
import type { Transfer } from "@x/onchain/transfer";
import type { TransferRow } from "../../write/transfer-row.js";

/** Gives transfers their token's symbol and decimals. It asks about each token once. */
export function tokenInfoAdder(
  node: Transport,
): (transfers: readonly Transfer[]) => Promise<TransferRow[]> {
  const readLabels = tokenLabelsReader(node);
  return async (transfers) => {
    const labels = await readLabels(transfers.map(({ token }) => token)).catch((error: unknown) => {
      if (!isApiError(error) || error.code === "aborted") throw error;
      const message = `--token-info could not ask about a token: ${error.message}`;
      throw new ApiError(error.code, message, { reason: error.reason });
    });
    return transfers.map((transfer) => {
      const { rawSymbol: symbol, decimals } = labels.get(transfer.token) as TokenLabels;
      // Only ERC-20 says that decimals() scales its amounts.
      if (transfer.tokenStandard !== "erc20" || decimals === null) {
        return { ...transfer, symbol, decimals: null, readableAmount: null };
      }
      return {
        ...transfer,
        symbol,
        decimals,
        readableAmount: decimalText(transfer.amount, decimals),
      };
    });
  };
}
