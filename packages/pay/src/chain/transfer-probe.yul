// Runs as the sender's code, under a state override, on a node without eth_simulateV1. It makes an
// ERC-20 transfer between two readings of both balances.
//
// In:  the token, the payee and the amount, a word each.
// Out: the sender's and the payee's balances before, and then after. It reverts if any call does.
{
    function read(account) -> held {
        mstore(0, shl(224, 0x70a08231))
        mstore(4, account)
        let ok := staticcall(gas(), calldataload(0), 0, 36, 0, 32)
        if or(iszero(ok), lt(returndatasize(), 32)) { revert(0, 0) }
        held := mload(0)
    }

    // A token may call its sender back, and expect no code there.
    if iszero(eq(caller(), address())) { stop() }
    mstore(96, read(address()))
    mstore(128, read(calldataload(32)))
    mstore(0, shl(224, 0xa9059cbb))
    calldatacopy(4, 32, 64)
    if iszero(call(gas(), calldataload(0), 0, 0, 68, 0, 0)) { revert(0, 0) }
    mstore(160, read(address()))
    mstore(192, read(calldataload(32)))
    return(96, 128)
}
