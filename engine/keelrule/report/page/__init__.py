"""What the HTML reports share. They decide nothing, and need no network and no script.

Each answer has a module `html` with two functions that take the same arguments:

- `<name>_body` gives a fragment, `<article class="report">`, for a page that has the stylesheet.
  It holds the page's `<h1>`, and is `Markup`, so a template can place it as it is.
- `<name>_document` gives a whole file, with the stylesheet inside.

    applies  an `Applicability`
    check    a `Report`, and for plots its `Inquiry`
    index    an `IndexReport`, or the pair that `without_an_index` gives
    audit    an `Audit`
    diff     a `Diff`
    impact   an `Impact`
    fleet    a `FleetCheck`, which it runs; `most_ships=0` leaves out the table of ships,
             and in the body `only` filters it

Each also takes `inputs`, the name and SHA-256 of each file read (see `report.fingerprints`).

`templating.stylesheet()` is the one stylesheet. Its colours are variables on `:root`, and its
other rules hold only inside `.report`, apart from `.verdict` and `.tally`. A template lies in the
package of its answer; `page/parts.html` has the macros that reports share, such as `verdict`.

A fragment has no `style` attribute and no `<style>` element, so a strict content security policy
allows it. matplotlib is imported when the first plot is drawn. Any thread may call any function.
"""
