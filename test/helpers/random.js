/** The Park–Miller generator. */
export function randomFrom(seed) {
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return {
    chance: (share) => random() < share,
    below: (limit) => Math.floor(random() * limit),
    oneOf: (choices) => choices[Math.floor(random() * choices.length)],
  };
}
