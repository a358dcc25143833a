// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// One contract for each way in which real tokens stray from ERC-20. The kinds are those that
// github.com/d-xo/weird-erc20 lists. Anyone may mint or change a setting: these are for a local chain.

/// Balances and allowances, with no metadata and no way to move them.
abstract contract Ledger {
    event Transfer(address indexed from, address indexed to, uint256 amount);
    event Approval(address indexed owner, address indexed spender, uint256 amount);

    error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed);
    error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed);

    mapping(address => uint256) internal held;
    mapping(address => mapping(address => uint256)) public allowance;
    uint256 public totalSupply;

    function balanceOf(address account) public view virtual returns (uint256) {
        return held[account];
    }

    function mint(address to, uint256 amount) external virtual {
        held[to] += amount;
        totalSupply += amount;
        emit Transfer(address(0), to, amount);
    }

    function _shift(address from, address to, uint256 amount) internal virtual {
        if (held[from] < amount) revert ERC20InsufficientBalance(from, held[from], amount);
        held[from] -= amount;
        held[to] += amount;
    }

    function _transfer(address from, address to, uint256 amount) internal virtual {
        _shift(from, to, amount);
        emit Transfer(from, to, amount);
    }

    function _approve(address spender, uint256 amount) internal virtual {
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
    }

    function _spend(address owner, uint256 amount) internal {
        uint256 allowed = allowance[owner][msg.sender];
        if (allowed < amount) revert ERC20InsufficientAllowance(msg.sender, allowed, amount);
        allowance[owner][msg.sender] = allowed - amount;
    }
}

contract NoMetadata is Ledger {
    function transfer(address to, uint256 amount) public virtual returns (bool) {
        _transfer(msg.sender, to, amount);
        return true;
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        _spend(from, amount);
        _transfer(from, to, amount);
        return true;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        _approve(spender, amount);
        return true;
    }
}

/// Honest, with any symbol and any decimals.
contract Custom is NoMetadata {
    string private label;
    uint8 private immutable places;

    constructor(string memory symbol_, uint8 decimals_) {
        label = symbol_;
        places = decimals_;
    }

    function name() external view returns (string memory) {
        return symbol();
    }

    function symbol() public view virtual returns (string memory) {
        return label;
    }

    function decimals() public view virtual returns (uint8) {
        return places;
    }

    function burn(uint256 amount) external {
        held[msg.sender] -= amount;
        totalSupply -= amount;
        emit Transfer(msg.sender, address(0), amount);
    }
}

contract NoReturn is Ledger {
    string public constant name = "No return value";
    string public constant symbol = "NORET";
    uint8 public constant decimals = 18;

    function transfer(address to, uint256 amount) external {
        _transfer(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external {
        _spend(from, amount);
        _transfer(from, to, amount);
    }

    function approve(address spender, uint256 amount) external {
        _approve(spender, amount);
    }
}

/// Answers `false` where others revert.
contract ReturnsFalse is Custom("FALSE", 18) {
    bool private refusing;

    function setRefusing(bool value) external {
        refusing = value;
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        return !refusing && held[msg.sender] >= amount && super.transfer(to, amount);
    }
}

/// Answers `false` after a transfer that worked.
contract AlwaysFalse is Custom("GOLD", 18) {
    function transfer(address to, uint256 amount) public override returns (bool) {
        return !super.transfer(to, amount);
    }
}

/// The payee gets less than the amount.
contract FeeOnTransfer is Custom("TAX", 18) {
    uint256 private immutable rate;

    constructor(uint256 basisPoints) {
        rate = basisPoints;
    }

    function _transfer(address from, address to, uint256 amount) internal override {
        uint256 fee = (amount * rate) / 10_000;
        super._transfer(from, to, amount - fee);
        super._transfer(from, address(this), fee);
    }
}

/// The payee gets less than the log says.
contract HiddenTax is Custom("HIDDEN", 18) {
    uint256 private immutable rate;

    constructor(uint256 basisPoints) {
        rate = basisPoints;
    }

    function _transfer(address from, address to, uint256 amount) internal override {
        super._transfer(from, to, amount);
        _shift(to, address(this), (amount * rate) / 10_000);
    }
}

/// The sender loses more than the amount.
contract TakesMore is Custom("MORE", 18) {
    uint256 private immutable rate;
    bool private immutable isLogged;

    constructor(uint256 basisPoints, bool logsIt) {
        rate = basisPoints;
        isLogged = logsIt;
    }

    function _transfer(address from, address to, uint256 amount) internal override {
        uint256 fee = (amount * rate) / 10_000;
        super._transfer(from, to, amount);
        _shift(from, address(this), fee);
        if (isLogged) emit Transfer(from, address(this), fee);
    }
}

/// Every balance changes at once, with no log. `held` counts shares.
contract Rebasing is Custom("REBASE", 18) {
    uint256 private perShare = 1e18;

    function rebase(uint256 percent) external {
        perShare = (perShare * percent) / 100;
        totalSupply = (totalSupply * percent) / 100;
    }

    function balanceOf(address account) public view override returns (uint256) {
        return (held[account] * perShare) / 1e18;
    }

    function mint(address to, uint256 amount) external override {
        held[to] += (amount * 1e18) / perShare;
        totalSupply += amount;
        emit Transfer(address(0), to, amount);
    }

    function _shift(address from, address to, uint256 amount) internal override {
        super._shift(from, to, (amount * 1e18) / perShare);
    }
}

contract Bytes32Metadata is NoMetadata {
    bytes32 public constant name = "Maker";
    bytes32 public constant symbol = "MKR";
    uint256 public constant decimals = 18;
}

/// Has a pause and a blocklist.
contract Pausable is Custom("PAUSE", 18) {
    error EnforcedPause();

    bool private paused;
    mapping(address => bool) private blocked;

    function setPaused(bool value) external {
        paused = value;
    }

    function setBlocked(address account, bool value) external {
        blocked[account] = value;
    }

    function _shift(address from, address to, uint256 amount) internal override {
        if (paused) revert EnforcedPause();
        require(!blocked[from] && !blocked[to], "blocked");
        super._shift(from, to, amount);
    }
}

contract HugeSymbol is Custom("", 18) {
    uint256 private immutable size;

    constructor(uint256 length) {
        size = length;
    }

    function symbol() public view override returns (string memory) {
        uint256 length = size;
        // Returned where it is built, since a copy would cost four times the gas.
        assembly {
            mstore(0, 32)
            mstore(32, length)
            mstore(64, mul(div(not(0), 255), 0x41))
            for { let done := 32 } lt(done, length) { done := add(done, done) } {
                let more := sub(length, done)
                if gt(more, done) { more := done }
                mcopy(add(64, done), 64, more)
            }
            return(0, add(64, and(add(length, 31), not(31))))
        }
    }
}

contract GasBurner is Custom("BURN", 18) {
    bool private burning;

    modifier burns() {
        if (burning) {
            // Memory that no gas can pay for ends the call at once; a loop would cost the tests time.
            assembly {
                mstore(0xffffffff, 1)
            }
        }
        _;
    }

    function setBurning(bool value) external {
        burning = value;
    }

    function balanceOf(address account) public view override burns returns (uint256) {
        return super.balanceOf(account);
    }

    function symbol() public view override burns returns (string memory) {
        return super.symbol();
    }

    function decimals() public view override burns returns (uint8) {
        return super.decimals();
    }

    function transfer(address to, uint256 amount) public override burns returns (bool) {
        return super.transfer(to, amount);
    }
}

/// Its logs and its balances need not agree.
contract Phantom is Custom("GHOST", 18) {
    function fake(address from, address to, uint256 amount) external {
        emit Transfer(from, to, amount);
    }

    function move(address from, address to, uint256 amount) external {
        _shift(from, to, amount);
    }
}

/// Refuses zero, more than 96 bits, and a change from one approval straight to another.
contract Strict is Custom("STRICT", 18) {
    function _transfer(address from, address to, uint256 amount) internal override {
        require(to != address(0), "zero address");
        require(amount > 0, "zero amount");
        require(amount <= type(uint96).max, "amount exceeds 96 bits");
        super._transfer(from, to, amount);
    }

    function _approve(address spender, uint256 amount) internal override {
        require(spender != address(0), "zero address");
        require(amount == 0 || allowance[msg.sender][spender] == 0, "approve zero first");
        if (amount == type(uint256).max) amount = type(uint96).max;
        require(amount <= type(uint96).max, "amount exceeds 96 bits");
        super._approve(spender, amount);
    }
}

/// The largest amount stands for the whole balance.
contract SendsAll is Custom("ALL", 18) {
    function _transfer(address from, address to, uint256 amount) internal override {
        super._transfer(from, to, amount == type(uint256).max ? held[from] : amount);
    }
}

interface TokenHook {
    function onTokens(address from, uint256 amount) external;
}

/// Hands control to a payee that has code.
contract Hooked is Custom("HOOK", 18) {
    function _transfer(address from, address to, uint256 amount) internal override {
        super._transfer(from, to, amount);
        if (to.code.length > 0) TokenHook(to).onTokens(from, amount);
    }
}

/// Runs another contract's code, which can be swapped.
contract Upgradeable {
    bytes32 private constant LOGIC = keccak256("devnet.logic");

    constructor(address logic) {
        upgradeTo(logic);
    }

    function upgradeTo(address logic) public {
        bytes32 slot = LOGIC;
        assembly {
            sstore(slot, logic)
        }
    }

    fallback(bytes calldata input) external returns (bytes memory) {
        bytes32 slot = LOGIC;
        address logic;
        assembly {
            logic := sload(slot)
        }
        (bool ok, bytes memory output) = logic.delegatecall(input);
        if (ok) return output;
        assembly {
            revert(add(output, 32), mload(output))
        }
    }
}

/// Reports another token's balances as its own.
contract SecondAddress {
    address private immutable first;

    constructor(address token) {
        first = token;
    }

    fallback(bytes calldata input) external returns (bytes memory) {
        (bool ok, bytes memory output) = first.staticcall(input);
        require(ok);
        return output;
    }
}

/// Wrapping emits no Transfer, and any unknown call is a deposit.
contract WrappedEther is Custom("WETH", 18) {
    event Deposit(address indexed to, uint256 amount);
    event Withdrawal(address indexed from, uint256 amount);

    function deposit() public payable {
        held[msg.sender] += msg.value;
        totalSupply += msg.value;
        emit Deposit(msg.sender, msg.value);
    }

    function withdraw(uint256 amount) external {
        held[msg.sender] -= amount;
        totalSupply -= amount;
        (bool ok,) = msg.sender.call{value: amount}("");
        require(ok);
        emit Withdrawal(msg.sender, amount);
    }

    receive() external payable {
        deposit();
    }

    fallback() external payable {
        deposit();
    }
}
