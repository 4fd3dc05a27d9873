import { defineConfig } from 'vitest/config';

// Many tests start the real command, which takes a while on a busy machine.
export default defineConfig({
  test: { testTimeout: 60_000, hookTimeout: 60_000, maxWorkers: '100%' },
});
