export const WINDOW_TERMS: Readonly<Record<string, string>> = {
  net: 'A wire, with the gate that drives it and the gates that it feeds.',
  arrival: 'The time at which a signal’s edge passes half the supply at the far end of its wire.',
  'static timing':
    'Finding every net’s earliest and latest arrival by adding up delays, without trying any input values.',
  'flip-flop':
    'A storage element that copies its data to its output at each rising edge of the clock, and holds it in between.',
  'setup time': 'How long before the clock’s edge the data must have stopped changing.',
  'hold time': 'How long after the clock’s edge the data must stay as it was.',
  'hold slack':
    'How much earlier the data could change without spoiling the value just stored. A negative slack is a violation.',
  'clock phase': 'One of several clock signals with the same period, each high for its own part of it.',
  'time slot':
    'One of the equal pieces into which time is cut. A net’s window becomes the set of slots in which it can switch.',
  'stability interval':
    'A stretch of the clock period in which a net is sure to be still. It can switch only between such stretches.',
  latch:
    'A storage element that passes its data through while its clock phase is open, and holds it while the phase is closed.',
  'time borrowing': 'Data reaching a latch after it has opened. That is allowed, but leaves the next stage less time.',
  'setup slack': 'How much later the data could arrive and still be captured. A negative slack is a violation.',
  'steady state':
    'The timing that a clocked circuit settles into after many cycles. The first cycles after reset can differ from it.',
  'accumulated window':
    'A window that covers a net’s switching times in every cycle since reset, and not only in the steady state.',
};
