// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// The part of Multicall3's interface that clients use for reads.
contract Multicall {
    struct Call {
        address target;
        bool allowFailure;
        bytes callData;
    }

    struct Result {
        bool success;
        bytes returnData;
    }

    function aggregate3(Call[] calldata calls) external payable returns (Result[] memory results) {
        results = new Result[](calls.length);
        for (uint256 i = 0; i < calls.length; i++) {
            Call calldata each = calls[i];
            (bool ok, bytes memory output) = each.target.call(each.callData);
            require(ok || each.allowFailure, "a call failed");
            results[i] = Result(ok, output);
        }
    }

    function getEthBalance(address account) external view returns (uint256) {
        return account.balance;
    }

    function getBlockNumber() external view returns (uint256) {
        return block.number;
    }
}
