plan_sources = files(
  'checker.c',
  'conflicts.c',
  'fingerprint.c',
  'outcome.c',
  'plan.c',
  'problem.c',
  'problem-jobs.c',
  'problem-machines.c',
  'restore.c',
  'timing.c',
)
