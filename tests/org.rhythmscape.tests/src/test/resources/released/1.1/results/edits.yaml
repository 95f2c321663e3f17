# Beat edits of a Rhythmscape study. Times are seconds from the start of each recording.
format: 2
recordings:
- file: ../simulated-0.txt
  edits:
  - episode 40 60 af
  - sinus 50 60
