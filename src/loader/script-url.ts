interface Policy {
  createScriptURL(url: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy };

let policy: Policy | undefined;

/** A script's URL, in the form that a page requiring Trusted Types accepts. Never pass it text from a record. */
export function scriptUrl(url: string): string {
  try {
    policy ??= trustedTypes.createPolicy('fuzzy-mini-sdk', { createScriptURL: (same) => same });
    return policy.createScriptURL(url);
  } catch {
    // The browser has no Trusted Types, or the page does not allow this policy.
    return url;
  }
}
