// Everyday words that programmers use for one another, a group to each line. They are about no
// library and name no function: what a library calls its own things comes from its own prose.
const GROUPS = `
add append push insert plus
sum total add
subtract sub minus deduct back
increase raise bump increment inc boost
decrease lower reduce decrement
remove delete drop discard strip omit exclude without erase
keep retain pick select choose
create make build generate construct new produce
get read fetch retrieve obtain load download extract
find search locate lookup
set change modify update assign
replace substitute
convert turn transform translate cast
parse decode deserialize read
format render stringify print display show readable
encode serialize
check validate verify test assert whether ensure
valid legal correct
invalid malformed mistake fault wrong
equal same identical match
match satisfy fit meet
compare comparison equal
differ difference diff between distance
join concat concatenate combine merge compose
split divide partition separate chunk slice
chunk batch group piece
sort order rank arrange
reverse invert flip swap
copy clone duplicate
unique uniq distinct duplicate dedupe
shuffle random
trim strip
pad fill
flatten flat
count number many
length size long
max maximum largest biggest highest greatest most
min minimum smallest lowest least
greater larger bigger higher newer above
less smaller lower older below
first initial head earliest
last final tail end
latest newest recent last
start begin beginning
end finish complete
next following coming upcoming
previous prior preceding
before earlier ago past
after later future
near nearest closest
average mean
round truncate
limit cap bound clamp restrict budget quota
range interval period span
left remain remaining rest
common shared intersection overlap
contain include has hold
empty blank
every each all
several multiple many list
list array collection
object record dictionary
key property field
item element entry member
string text
character letter char
number numeric integer int
boolean bool
bytes binary buffer
hex hexadecimal
accent diacritic
function callback
argument param parameter
error exception failure fail throw
upper uppercase capital capitalize
lower lowercase
wait delay sleep pause until
cache memoize remember
retry repeat again
cancel abort stop
watch follow subscribe listen monitor notify live
send submit post broadcast transmit publish
receive arrive incoming
allow permit let approve authorize may
explain why reason inspect
simulate preview predict rehearse
estimate guess
compute calculate derive
describe document documentation docs
info information detail metadata
pending open outstanding unfinished
history past log activity
report statement summary
owner own holder belong
price cost fee charge
pay payment spend
amount quantity much value
date time day
timestamp epoch unix
current now today
business working
hash digest
secret private
decrypt unlock
encrypt lock
overlap clash conflict collide
within between inside
newest highest
money funds payment
signer signed signature
recover restore
mnemonic phrase
multiply times product
remainder modulo
negative negate
group categorize classify bucket
count tally frequency occurrence
filter where matching
pair zip
nested deep recursive
escape sanitize
abbreviate shorten truncate
timezone zone offset
duration elapsed
weekday day
`;

/** Each word's other words. `normalise` is applied to all of them. */
export function synonymsBy(normalise: (word: string) => string): Map<string, Set<string>> {
  const synonyms = new Map<string, Set<string>>();
  for (const line of GROUPS.trim().split("\n")) {
    const group = line.split(" ").map(normalise);
    for (const word of group) {
      const others = group.filter((other) => other !== word);
      synonyms.set(word, new Set([...(synonyms.get(word) ?? []), ...others]));
    }
  }
  return synonyms;
}
