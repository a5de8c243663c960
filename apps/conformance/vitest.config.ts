import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.shared.js';

// These tests run last and alone, so they need leave no core free, as vitest otherwise does.
export default mergeConfig(shared, { test: { maxWorkers: '100%' } });
