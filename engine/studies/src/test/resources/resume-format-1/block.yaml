format: 1
duration: 1 s
bodies:
  block: {mass: 2 kg}
parts:
  push: {type: load, body: block, force: 10 N}
  rub: {type: friction, body: block, force: 4 N}
checks:
  - {signal: block.speed, below: 8 m/s}
