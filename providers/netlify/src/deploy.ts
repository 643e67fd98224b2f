/** What limits a purge to one preview or branch deploy. */
export interface DeployScope {
  deployAlias?: string | undefined;
  domain?: string | undefined;
}

const hostOf = (url = ''): string => (URL.canParse(url) ? new URL(url).hostname : '');

/** As Netlify spells a branch in a host name: `feature/New_Nav` is `feature-new-nav`. */
const aliasOfBranch = (branch = ''): string =>
  branch
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');

/** Netlify tells a build which deploy it is for, and does not tell a function. */
export function scopeOfBuild(): DeployScope {
  const { CONTEXT, DEPLOY_PRIME_URL, URL: PRIMARY_URL, REVIEW_ID, BRANCH } = globalThis.process?.env ?? {};
  if (CONTEXT !== 'deploy-preview' && CONTEXT !== 'branch-deploy') return {};
  const [label = '', ...rest] = hostOf(DEPLOY_PRIME_URL).split('.');
  const domain = rest.join('.');
  // An automatic deploy subdomain: `<alias>.<domain>`. An alias alone would be looked for on the primary domain.
  if (domain && domain !== 'netlify.app')
    return { deployAlias: label, domain: domain === hostOf(PRIMARY_URL) ? undefined : domain };
  const named = REVIEW_ID ? `deploy-preview-${REVIEW_ID}` : aliasOfBranch(BRANCH);
  return { deployAlias: /^(.+?)--/.exec(label)?.[1] ?? named };
}
