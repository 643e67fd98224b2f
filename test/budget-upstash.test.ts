import { testBudgetOn } from './support/redis-budget.ts';

testBudgetOn('upstash');
