format: 2
recordings:
- file: simulated-0.txt
  edits:
  - episode 40 60 af
  - sinus 50 60
