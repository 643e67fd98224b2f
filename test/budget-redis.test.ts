import { testBudgetOn } from './support/redis-budget.ts';

testBudgetOn('redis');
