// Threads and processes that a test starts load the built packages, so they must not inherit the source condition.
process.execArgv = [];
