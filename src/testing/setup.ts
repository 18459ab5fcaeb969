import fc from 'fast-check';

// One seed everywhere, so that a failing property fails again on the next run.
fc.configureGlobal({ seed: 20261220 });
