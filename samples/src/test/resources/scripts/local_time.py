import os
import time

for zone in "UTC0", "CET-1CEST,M3.5.0,M10.5.0/3", "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", "America/New_York":
    os.environ["TZ"] = zone
    time.tzset()
    print(zone, time.timezone, time.altzone, time.daylight, time.tzname)
    for seconds in 0, 1711846799, 1711846800, 1730000000, 4102444800:
        local = time.localtime(seconds)
        print(" ", time.strftime("%a %F %T %z %Z, day %j, week %G-%V %U %W", local), time.mktime(local) == seconds)
print(time.strftime("%-d|%_m|%e|%^b|%I%p|%y|%%|%Q", time.gmtime(86400 * 35)))
print(time.asctime(time.gmtime(-10**11)))
