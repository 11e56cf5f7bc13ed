namespace VariatePS.Catalog;

/// <summary>The numbers that regulators keep for fiction, and give to no subscriber. Each # is any digit.</summary>
internal static class PhoneNumbers
{
    // Any area code of North America will do: the plan reserves 555-0100 to 555-0199 in each.
    private const string UnitedStates =
        "201 202 203 205 206 207 208 209 210 212 213 214 215 216 217 218 219 224 225 228 229 231 234 239 240 248 "
        + "251 252 253 254 256 260 262 267 269 270 276 281 301 302 303 304 305 307 308 309 310 312 313 314 315 316 "
        + "317 318 319 320 321 323 325 330 334 336 337 339 347 351 352 360 361 386 401 402 404 405 406 407 408 409 "
        + "410 412 413 414 415 417 419 423 425 432 434 435 440 443 469 478 479 480 484 501 502 503 504 505 507 508 "
        + "509 510 512 513 515 516 517 518 520 530 540 541 551 559 561 562 563 567 570 571 573 574 580 585 586 601 "
        + "602 603 605 606 607 608 609 610 612 614 615 616 617 618 619 620 623 626 630 631 636 641 646 650 651 660 "
        + "661 662 678 682 701 702 703 704 706 707 708 712 713 714 715 716 717 718 719 720 724 727 731 732 734 740 "
        + "754 757 760 763 765 770 772 773 774 775 781 785 786 801 802 803 804 805 806 808 810 812 813 814 815 816 "
        + "817 818 828 830 831 832 843 845 847 848 850 856 857 858 859 860 862 863 864 865 870 901 903 904 906 907 "
        + "908 909 910 912 913 914 915 916 917 918 919 920 925 928 931 936 937 940 941 947 949 951 952 954 956 970";

    private const string Canada = "204 250 289 306 403 416 418 438 450 506 514 519 587 604 613 647 705 709 780 902";

    // Ofcom's numbers for drama.
    private static readonly string[] Britain =
    [
        "07700 900###", "020 7946 0###", "0113 496 0###", "0117 496 0###", "0121 496 0###", "0161 496 0###",
        "0191 498 0###", "028 9649 6###", "029 2018 0###", "01632 960###",
    ];

    // The Bundesnetzagentur's, in its notice 148/2021.
    private static readonly string[] Germany =
        ["030 23125###", "040 66969###", "069 90009###", "089 99998###", "0221 4710###"];

    // Arcep's, for audiovisual works.
    private static readonly string[] France =
        ["01 99 00 ## ##", "02 61 91 ## ##", "03 53 01 ## ##", "04 65 71 ## ##", "05 36 49 ## ##", "06 39 98 ## ##"];

    // The ACMA's, for creative works.
    private static readonly string[] Australia =
    [
        "(02) 5550 ####", "(03) 5550 ####", "(07) 5550 ####", "(08) 5550 ####",
        "(02) 7010 ####", "(03) 7010 ####", "(07) 7010 ####", "(08) 7010 ####",
    ];

    // The PTS's, for books and films.
    private static readonly string[] Sweden = ["08-465 004 ##", "031-390 06 ##", "040-628 04 ##", "0980-3192 ##"];

    /// <summary>
    /// A country with no such range gets another's, with its country code: dialled at home, the bare digits could be
    /// someone's. That form has no spaces, since a spreadsheet would take "+1 212" for a formula.
    /// </summary>
    public static IEnumerable<string> Formats(string code) => code switch
    {
        "en" => NorthAmerican(UnitedStates),
        "en_CA" or "fr_CA" => NorthAmerican(Canada),
        "en_GB" => Britain,
        "en_AU" => Australia,
        "de" => Germany,
        "fr" => France,
        "sv" => Sweden,
        "de_AT" or "de_CH" => FromAbroad("+49", Germany),
        "fr_CH" => FromAbroad("+33", France),
        _ => FromAbroad("+1", NorthAmerican(UnitedStates)),
    };

    private static IEnumerable<string> NorthAmerican(string areas) =>
        areas.Split(' ').Select(area => $"({area}) 555-01##");

    private static IEnumerable<string> FromAbroad(string country, IEnumerable<string> formats) =>
        formats.Select(format => country + string.Concat(format.Split(' ', '(', ')', '-')).TrimStart('0'));
}
