// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Emits whatever logs it is given, as any contract may.
contract Emitter {
    struct Log {
        bytes32[] topics;
        bytes data;
    }

    function emitLogs(Log[] memory logs) external {
        for (uint256 i = 0; i < logs.length; i++) {
            bytes32[] memory topics = logs[i].topics;
            bytes memory data = logs[i].data;
            assembly {
                let start := add(data, 32)
                let size := mload(data)
                let a := mload(add(topics, 32))
                let b := mload(add(topics, 64))
                let c := mload(add(topics, 96))
                switch mload(topics)
                case 0 { log0(start, size) }
                case 1 { log1(start, size, a) }
                case 2 { log2(start, size, a, b) }
                case 3 { log3(start, size, a, b, c) }
                case 4 { log4(start, size, a, b, c, mload(add(topics, 128))) }
                default { revert(0, 0) }
            }
        }
    }
}
