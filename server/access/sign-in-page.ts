/** The page stands alone because the dashboard's own styles and scripts are behind the sign-in. */
const STYLE = `
:root { color-scheme: light dark; font: 0.9375rem/1.5 system-ui, sans-serif; }
body { display: grid; place-items: center; min-height: 100vh; margin: 0;
  background: light-dark(#f5f6f8, #11161d); color: light-dark(#17202e, #e7ebf1); }
main { box-sizing: border-box; width: min(24rem, 92vw); padding: 2rem; border-radius: 0.75rem;
  border: 1px solid light-dark(#e0e4ea, #303947); background: light-dark(#fff, #1a212b); }
h1 { margin: 0; font-size: 1.375rem; }
form { display: grid; gap: 0.5rem; }
label { font-weight: 600; }
input, button { padding: 0.5rem 0.75rem; border: 1px solid #8b95a5; border-radius: 0.375rem; font: inherit; }
button { margin-top: 0.5rem; border: 0; background: #0b62b0; color: #fff; font-weight: 600; cursor: pointer; }
[role=alert] { margin: 0; color: light-dark(#a8321a, #ff9d87); }`;

/** The form posts to its own address, which says where to go next, so no visitor's text enters the page. */
export function signInPage(complaint?: string): string {
  return page(
    "Sign in",
    `<h1>Sign in to treefront</h1>
<p>Whoever runs this server can give you its access token.</p>
<form method="post">
<label for="token">Access token</label>
<input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
${complaint ? `<p role="alert">${complaint}</p>` : ""}
<button>Sign in</button>
</form>`,
  );
}

export function signOutPage(): string {
  return page(
    "Sign out",
    `<h1>Sign out of treefront</h1>
<p>This browser will need the access token again. Running sweeps go on.</p>
<form method="post"><button>Sign out</button></form>
<p><a href="/">Stay signed in</a></p>`,
  );
}

function page(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · treefront</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>${content}</main>
</html>`;
}
