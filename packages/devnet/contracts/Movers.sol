// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Child {
    constructor(bool fails) payable {
        require(!fails, "not created");
    }

    function destroy(address payable heir) external {
        selfdestruct(heir);
    }
}

/// Moves ether in each way that leaves no log, and in those that only seem to move it.
contract Mover {
    receive() external payable {}

    function pay(address to, uint256 amount) public payable {
        (bool ok,) = to.call{value: amount}("");
        require(ok, "payment refused");
    }

    function forward(address to) external payable {
        pay(to, msg.value);
    }

    function split(address[] calldata to, uint256[] calldata amounts) external payable {
        for (uint256 i = 0; i < to.length; i++) {
            pay(to[i], amounts[i]);
        }
    }

    function payThenFail(address to, uint256 amount) public payable {
        pay(to, amount);
        revert("undone");
    }

    function forwardThenFail(address to) external payable {
        payThenFail(to, msg.value);
    }

    /// The payment's own frame succeeds, the one above it fails, and the transaction succeeds.
    function forwardUndone(address to, uint256 amount) external payable {
        try this.payThenFail(to, amount) {} catch {}
    }

    /// A trace shows `msg.value` on this frame too, though nothing goes to `logic`.
    function delegate(address logic, bytes calldata data) external payable {
        (bool ok,) = logic.delegatecall(data);
        require(ok, "delegatecall failed");
    }

    /// CALLCODE's value goes from this contract to itself.
    function callCode(address logic, uint256 value) external payable {
        assembly {
            if iszero(callcode(gas(), logic, value, 0, 0, 0, 0)) { revert(0, 0) }
        }
    }

    function create() external payable {
        new Child{value: msg.value}(false);
    }

    function createFailing() external payable {
        try new Child{value: msg.value}(true) {} catch {}
    }

    function createAndDestroy(address payable heir) external payable {
        (new Child{value: msg.value}(false)).destroy(heir);
    }

    function destroy(address payable heir) external payable {
        selfdestruct(heir);
    }

    /// Makes a call, and fails as it does.
    function run(address to, bytes calldata data) external payable {
        (bool ok, bytes memory output) = to.call{value: msg.value}(data);
        if (ok) return;
        assembly {
            revert(add(output, 32), mload(output))
        }
    }

    /// Makes a call, and succeeds whatever comes of it.
    function tryRun(address to, bytes calldata data) external payable returns (bool ok) {
        (ok,) = to.call{value: msg.value}(data);
    }

    /// Makes a call that succeeds, and then undoes it.
    function runThenFail(address to, bytes calldata data) external payable {
        this.run{value: msg.value}(to, data);
        revert("undone");
    }
}

/// Fails in each way that a contract can, and refuses ether.
contract Failing {
    error Unheard(uint256 code);

    function withReason(string calldata reason) external pure {
        revert(reason);
    }

    function withPanic() external pure returns (uint256) {
        uint256 zero;
        return 1 / zero;
    }

    function withCustom() external pure {
        revert Unheard(7);
    }

    function withNothing() external pure {
        revert();
    }

    function burnGas() external pure {
        while (true) {}
    }
}
