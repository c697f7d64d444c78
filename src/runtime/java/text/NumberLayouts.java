package java.text;

import java.util.Locale;
import mjc.runtime.LocaleTable;
import mjc.runtime.Locales;

/** The patterns and signs that locales have for percentages and money, as tables for LocaleTable. */
final class NumberLayouts {
    private static final String MINUS = """
            \u2212| et eu fi fo gsw hr ksh lt nb nn no rm se sl sv
            \u200E-| ar he ur
            """;
    private static final String PERCENT = """
            #,##0%| de_CH de_LI fr_CH
            %#,##0| ku tr
            %\u00A0#,##0| eu
            #,##0\u00A0%| bas be br bs ce cs da de dsb dua en_AT en_DE en_DK en_FI en_SE es fi fo fr gl gsw hr hsb kl
            #,##0\u00A0%| ksh lb lt mk nb nn no qu rm rn ro ru se sk sl smn sv tk tt zgh
            """;
    /** Here a language does not stand for all its countries. */
    private static final String MONEY = """
            \u00A4#,##0.00| cy_GB en en_AU en_CA en_GB en_IE en_IN en_NZ en_SG en_US en_ZA es_BR es_MX es_US ga_GB
            \u00A4#,##0.00| ga_IE hi_IN id_ID ja ko th_TH tr_TR zh zh_CN zh_TW
            \u00A4#,##0.00| en_EN en_UK
            \u00A4#,##0| ja_JP ko_KR
            \u00A4\u00A0#,##0.00| _ es_AR es_CO pt pt_BR
            \u00A4\u00A0#,##0.00;\u00A4\u00A0-#,##0.00| en_NL nl nl_BE nl_NL
            \u00A4\u00A0#,##0.00;\u00A4-#,##0.00| de_CH
            #,##0.00\u00A0\u00A4| ca_ES ca_FR ca_IT cs_CZ da_DK de de_BE de_DE de_IT el_GR en_BE en_DE en_FI es es_ES
            #,##0.00\u00A0\u00A4| eu_ES fi_FI fr fr_BE fr_CA fr_FR gl_ES hu_HU it it_IT pl_PL pt_PT ro_RO ru_RU sk_SK
            #,##0.00\u00A0\u00A4| sl_SI sv_SE uk_UA
            """;
    /** By locale, or else by country. EN and UK are no countries, but are often written. */
    private static final String CURRENCIES = """
            $| AR AU CA CO MX NZ SG TW US
            $\u00A0CA| fr_CA
            \u20AC| AT BE DE ES FI FR GR IE IT NL PT SI SK
            \u00A3| GB
            \u00A4| EN UK
            R$| BR
            R| ZA
            Rp| ID
            CHF| CH
            Ft| HU
            RON| RO
            kr| SE
            kr.| DK
            K\u010D| CZ
            z\u0142| PL
            \u00A5| CN
            \uFFE5| JP
            \u20A9| KR
            \u20B9| IN
            \u0E3F| TH
            \u20BA| TR
            \u20B4| UA
            \u20BD| RU
            """;

    private NumberLayouts() {}

    static String minus(Locale locale) {
        return LocaleTable.find(MINUS, locale, "-");
    }

    static String percentPattern(Locale locale) {
        return LocaleTable.find(PERCENT, locale, "#,##0%");
    }

    static String moneyPattern(Locale locale) {
        String pattern = LocaleTable.findTag(MONEY, locale.equals(Locale.ROOT) ? "_" : locale.toString());
        if (pattern == null) {
            throw Locales.refusal("amounts of money", locale);
        }
        return pattern;
    }

    static String currencySymbol(Locale locale) {
        if (locale.getCountry().isEmpty()) {
            return "\u00A4";
        }
        // Only for the locales whose pattern is known: the symbol depends on the language too.
        moneyPattern(locale);
        String own = LocaleTable.findTag(CURRENCIES, locale.toString());
        return own != null ? own : LocaleTable.findTag(CURRENCIES, locale.getCountry());
    }
}
