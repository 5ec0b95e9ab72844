/** Optimisers, random streams, parallel loops and simulated distributions. It knows no finance, and uses only base. */
package org.curvedesk.numerics;
