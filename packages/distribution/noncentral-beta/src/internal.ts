export { NoncentralOdds } from './noncentral-odds.ts';
export { NoncentralShare } from './noncentral-share.ts';
