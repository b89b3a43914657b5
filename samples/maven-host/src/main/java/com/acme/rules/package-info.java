/** An application whose users adjust orders with Python scripts. */
package com.acme.rules;
