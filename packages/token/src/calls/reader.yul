// Makes many read-only calls in one eth_call. It is never deployed: it runs under a state override,
// or as the code of a creation. Multicall3 would not do, since it lets one call change what the next
// one sees, use the gas of all, or return a reply of any size.
//
// In:  after this code, for each call, its target (20 bytes), gas (3), data's length (1) and data.
//      Last, the most bytes to return (3), and the length of the calls (3).
// Out: the byte 1; then for each call that there was room for, a length (2 bytes) and the reply.
//      In place of a length: 0xffff, it reverted; 0xfffe, it ran out of gas; 0xfffd, ask it alone.
{
    let last := sub(codesize(), 6)
    codecopy(26, last, 6)
    let room := shr(24, mload(0))
    let next := sub(last, and(mload(0), 0xffffff))

    mstore8(0, 1)
    let end := 1
    for {} lt(next, last) {} {
        codecopy(end, next, 32)
        let head := mload(end)
        let limit := and(shr(72, head), 0xffffff)
        let size := and(shr(64, head), 0xff)
        // A creation pays 200 gas for each byte that it returns.
        let most := add(end, 514)
        if or(gt(most, room), lt(gas(), add(mul(limit, 2), mul(most, 200)))) { break }

        codecopy(end, add(next, 24), size)
        let before := gas()
        let ok := staticcall(limit, shr(96, head), end, size, 0, 0)
        // Each proxy on the way keeps some gas back, and a contract may catch an inner call's failure.
        // So whatever used half of its gas might have answered otherwise with more.
        let isCostly := gt(sub(before, gas()), shr(1, limit))

        let code := returndatasize()
        if or(isCostly, gt(code, 512)) { code := 0xfffd }
        if iszero(ok) { code := sub(0xffff, isCostly) }
        mstore(end, shl(240, code))
        end := add(end, 2)
        if lt(code, 0xfffd) {
            returndatacopy(end, 0, code)
            end := add(end, code)
        }
        next := add(next, add(24, size))
    }
    return(0, end)
}
