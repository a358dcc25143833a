// Each chain's id, then the names that people give it, in lower case and without spaces. The first is
// the one in viem's list of chains, to which a test holds them.
const NAMES = `
1:ethereum,eth,mainnet 10:op,optimism,oeth 14:flare 25:cronos 30:rootstock,rsk
56:bnbsmartchain,bnb,bsc,binancesmartchain 61:ethereumclassic,etc 97:bnbsmartchaintestnet,bsctestnet
100:gnosis,xdai,gno 130:unichain 137:polygon,polygonpos,matic 143:monad 146:sonic 204:opbnb 250:fantom
252:fraxtal 324:zksyncera,zksync 480:worldchain 999:hyperevm 1088:metis 1101:polygonzkevm 1284:moonbeam
1329:sei 1868:soneium 2020:ronin 2741:abstract 5000:mantle 8217:kaia 8453:base 9745:plasma
10143:monadtestnet 10200:gnosischiado,chiado 17000:holesky,ethereumholesky 31337:anvil,hardhat,foundry
34443:mode 42161:arbitrumone,arbitrum,arb,arb1 42170:arbitrumnova 42220:celo 42793:etherlink
43113:avalanchefuji,fuji 43114:avalanche,avalanchecchain,avax 57073:ink 59141:lineasepolia 59144:linea
80002:polygonamoy,amoy 80094:berachain 81457:blast 84532:basesepolia 167000:taiko
421614:arbitrumsepolia 534351:scrollsepolia 534352:scroll 560048:hoodi,ethereumhoodi 7777777:zora
11155111:sepolia,ethereumsepolia 11155420:opsepolia,optimismsepolia`;

/** The id of the chain with a name such as "Base" or "OP Mainnet", or `null` if it is not listed. */
export function chainIdOfName(name: string): number | null {
  const whole = name.toLowerCase().replace(/[\s_-]/g, "");
  // "Base Testnet" is not Base, but "Sepolia Testnet" is Sepolia.
  const short = whole.replace(
    /(mainnet|network|chain)$|(?<=sepolia|holesky|hoodi|amoy|fuji)testnet$/,
    "",
  );
  for (const row of NAMES.trim().split(/\s+/)) {
    const [id, ...names] = row.split(/[:,]/);
    if (names.includes(whole) || names.includes(short)) return Number(id);
  }
  return null;
}
