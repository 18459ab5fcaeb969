export const FIXING_TERMS: Readonly<Record<string, string>> = {
  track:
    'One of the evenly spaced lanes in which wires are routed. A chip has only so many, so an empty one is a cost.',
  shield:
    'A grounded wire between two signals. Each then couples to the shield, which never switches, instead of to the other.',
  sizing:
    'Choosing how wide a gate’s transistors are. Twice the width gives about half the resistance, for twice the area.',
};
